from codexam_renderer.arrangement import box_rows
from codexam_renderer.document import AnswerBox
from codexam_renderer.pictures import as_typed, in_words, reference
from codexam_renderer.writers.html import HtmlWriter

PICTURE = reference("A trellis", "right #1.png", "0" * 16)


def test_a_reference_gives_back_what_was_typed():
    assert as_typed(f"See {PICTURE}.") == "See ![A trellis](right #1.png)."


def test_a_writer_without_the_picture_prints_it_as_typed():
    assert HtmlWriter().markdown(PICTURE) == "<p>![A trellis](right #1.png)</p>"


def test_plain_words_hide_the_name_of_the_file():
    assert in_words(f"See {PICTURE}.") == "See [A trellis]."


def test_a_box_grows_by_the_picture_in_its_label():
    ((box,),) = box_rows([AnswerBox("1a", PICTURE, 1, 1)])
    assert 8 * box.lines + 4 >= 25 + 8  # mm: the picture, and a line to write on
