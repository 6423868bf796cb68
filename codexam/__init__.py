"""Coding theory exams."""
