import pytest

from pavebook.course.catalogue import lessons
from pavebook.course.plan import TRACKS, WEEKS

AFTER = {int(lesson.number): set(map(int, lesson.after)) for lesson in lessons()}


def test_every_lesson_is_in_one_of_fourteen_weeks():
    taught = [lesson for week in WEEKS for way in (week.lessons, *week.electives) for lesson in way]
    assert len(WEEKS) == 14 and sorted(taught) == sorted(AFTER)


@pytest.mark.parametrize("track", range(len(TRACKS)))
def test_no_lesson_comes_before_what_it_builds_on(track):
    order = [lesson for week in WEEKS for lesson in (week.electives[track] if week.electives else week.lessons)]
    assert [lesson for place, lesson in enumerate(order) if not AFTER[lesson] <= set(order[:place])] == []
