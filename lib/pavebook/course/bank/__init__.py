"""Problems for sheets and examinations: a module for each lesson, named as the lesson's own, with its `QUESTIONS`.

No lesson, handout or site shows them. A problem's name and its place in its module are what a lecturer chooses it
by, so add new ones at the end.
"""
