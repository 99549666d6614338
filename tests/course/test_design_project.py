"""The design project: its sites, its model solution, and the way from a roster to a grade."""

import csv
import random
from dataclasses import replace

import pytest

import pavebook
from pavebook.course.project import CHECKPOINTS, QUESTIONS, brief, client
from pavebook.course.project.model import memo
from pavebook.course.project.scheme import CRITERIA
from pavebook.kinds.cases import load_case
from support import cli, pdf_pages, values

CHECKED = ("asphalt-guide", "asphalt-strains", "slab", "joints")


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    folder = tmp_path_factory.mktemp("project") / "model"
    assert cli("new", "design-solution", "-o", folder).exit_code == 0
    return folder


def results(folder, name, *changes):
    return values(load_case(folder / f"{name}.yaml", changes).calculate())


def answers_from(folder, share=0.5):
    """The checkpoints, as a student gets them from the case files by the brief's rules."""
    survey, counts = results(folder, "survey"), [results(folder, f"traffic-{kind}") for kind in ("asphalt", "concrete")]
    fitted = min(survey["section_modulus_3"])
    modulus = share * fitted
    reaction = f"{modulus * 145.04 / 19.4:.0f} pci"
    trial = ("layers.2.thickness=150 mm", "layers.3.thickness=250 mm")
    guide = results(folder, "asphalt-guide", f"subgrade_modulus={modulus} MPa")
    number = guide["required_structural_number"]
    strains = results(folder, "asphalt-strains", *trial, f"layers.4.modulus={modulus} MPa")
    slab = results(folder, "slab", f"subgrade_reaction={reaction}")["required_thickness"]
    joints = results(folder, "joints", f"subgrade_reaction={reaction}", f"thickness={-(-slab // 10) * 10} mm")
    with (folder / "simulated-survey.csv").open() as file:
        drops = [list(map(float, row)) for row in list(csv.reader(file))[2:]]
    dead = next(row[0] for row in drops if 0 in row[3:])
    rising = next(row[0] for row in drops if row[0] != dead and row[3:] != sorted(row[3:], reverse=True))
    for_subgrade = (25.4 * number - 0.14 * 150 - 0.11 * 0.9 * 250) / 0.44
    sizes = [max(for_subgrade, guide["required_thickness_1"]), strains["required_thickness"]]
    return [
        *(f"{count['design_axles']:.3g}" for count in counts),
        *(f"{chainage:g} m" for chainage in (dead, rising, *survey["section_start"][1:])),
        str(1 + list(survey["section_modulus_3"]).index(fitted)),
        *(f"{fitted:.0f} MPa", f"{modulus:.0f} MPa", f"{number:.2f}", *(f"{size:.0f} mm" for size in sizes), reaction),
        *(f"{size:.1f} mm" for size in (slab, joints["required_dowel_diameter"], joints["greatest_tie_spacing"])),
    ]


def test_the_model_is_ok_and_earns_every_checkpoint(model):
    assert [pavebook.calculate(model / f"{name}.yaml").verdict for name in CHECKED] == ["OK"] * 4
    listed = (model / "project.yaml").read_text()
    assert all(path.name in listed for path in model.glob("*.yaml") if path.stem != "project")
    assert {mark.outcome for mark in CHECKPOINTS.mark(answers_from(model))} == {"right"}


def test_the_memo_argues_from_what_the_cases_give(model):
    guide, strains, slab = (results(model, name) for name in CHECKED[:3])
    sizes = [layer.thickness for layer in load_case(model / "asphalt-guide.yaml").case.layers]
    thickness, site = load_case(model / "slab.yaml").case.thickness, CHECKPOINTS.site
    asphalt, concrete = client.asphalt_cost(site, *sizes), client.concrete_cost(site, thickness)
    assert asphalt == pytest.approx((220 * sizes[0] + 60 * sizes[1] + 40 * sizes[2] + 20 * sum(sizes)) / 1000)
    assert concrete == pytest.approx((230 + 20) * thickness / 1000 + (40 + 20) * 0.15 + 8)
    assert 0.95 * asphalt < concrete < asphalt and f"costs {concrete:.1f} a square metre" in memo()
    assert strains["rutting_damage"] > strains["fatigue_damage"]
    assert guide["structural_number"] - 0.44 * 10 / 25.4 > guide["required_structural_number"]
    assert 0 < thickness - slab["required_thickness"] < 10


def test_a_forgotten_factor_is_named_and_costs_once(model):
    answers = answers_from(model, share=1)
    marks = CHECKPOINTS.mark(answers)
    assert marks[8].slip and "client's factor" in marks[8].reply and marks[9].outcome == "carried"
    assert sum(mark.points for mark in marks) == 39
    answers[6] = "7"  # no such section
    assert sum(mark.points for mark in CHECKPOINTS.mark(answers)) == 37


def test_a_boundary_may_be_one_station_out_but_a_fault_may_not():
    right = [part.typed for part in CHECKPOINTS.parts]

    def earns(place, by):
        moved = [*right[:place], f"{CHECKPOINTS.parts[place].value + by} m", *right[place + 1 :]]
        return CHECKPOINTS.mark(moved)[place].points > 0

    assert [earns(5, by) for by in (-100, -50, 50, 100)] == [False, True, True, False] and not earns(2, 50)


@pytest.mark.parametrize("seed", range(5))
def test_a_site_is_feasible_and_its_survey_finds_the_truth(seed):
    generator = random.Random(seed)
    drawn = replace(CHECKPOINTS, given=[given.drawn(generator) for given in CHECKPOINTS.given])
    assert drawn.objections == [] and "Designs that give OK" in drawn.parts[-1].working
    assert drawn.parts[7].value == pytest.approx(drawn.site.true_subgrade, rel=0.08)
    assert drawn.files == drawn.site.files() != CHECKPOINTS.files


def test_the_brief_has_100_points_and_no_answer(tmp_path):
    assert [question.points for question in QUESTIONS] == [40, 60]
    for criterion in CRITERIA:
        spans = [list(map(int, span.split("–"))) for _, span, _ in reversed(criterion.bands)]
        assert [n for low, high in spans for n in range(low, high + 1)] == list(range(criterion.points + 1))
    for name, flags in (("brief", ()), ("solved", ("--solutions",))):
        assert cli("handout", "project", *flags, "-o", tmp_path / f"{name}.pdf").exit_code == 0
    plain, solved = (" ".join(pdf_pages(tmp_path / f"{name}.pdf")) for name in ("brief", "solved"))
    for secret in (CHECKPOINTS.parts[0].typed, CHECKPOINTS.parts[9].typed, "true road", "Recommendation."):
        assert secret in solved and secret not in plain and secret not in brief()


def test_practice_files_replace_nothing(tmp_path):
    (tmp_path / "simulated-survey.csv").write_text("mine")
    run = cli("new", "design-project", "-o", tmp_path)
    assert run.exit_code == 2 and [path.read_text() for path in tmp_path.iterdir()] == ["mine"]
    assert cli("new", "design-project").exit_code == 2
    assert cli("new", "design-project", "-o", tmp_path / "new").exit_code == 0
    assert {path.name: path.read_bytes() for path in (tmp_path / "new").iterdir()} == CHECKPOINTS.files


def test_checkpoints_and_judged_points_reach_one_grade(model, tmp_path):
    def rows(name):
        with (folder / name).open(encoding="utf-8-sig", newline="") as file:
            return list(csv.reader(file))

    def save(name, table):
        with (folder / name).open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(table)

    folder, roster = tmp_path / "set", tmp_path / "roster.csv"
    roster.write_text("name,id\nStudent 01,7001\n")
    assert cli("assign", "project", roster, "--seed", 7, "-o", folder).exit_code == 0
    header, key = rows("answer-key.csv")
    sheet = " ".join(pdf_pages(folder / "sheets/7001 Student 01.pdf"))
    survey = folder / "sheets/7001 Student 01 - simulated-survey.csv"
    site = survey.read_text().partition("site ")[2].partition(".")[0]
    assert site in sheet and "100 points" in sheet and key[2] not in sheet and "true road" not in sheet
    assert "true road" in " ".join(pdf_pages(folder / "answer-key.pdf"))

    save("answers.csv", [header, [*key[:2], "1e6", *key[3:18], "memo 1", "", "", "", ""]])
    run = cli("mark", folder, folder / "answers.csv")
    assert "2a, 2b, 2c, 2d, 2e still to be judged" in run.output and rows("marks/grades.csv")[-1][-1] == ""
    review = rows("marks/review.csv")
    for row, points in zip(review[1:], (10, 9, 8, 12, 7), strict=True):
        row[review[0].index("points")] = points
    save("marks/review.csv", review)
    assert cli("mark", folder, folder / "answers.csv").exit_code == 0
    assert float(rows("marks/grades.csv")[-1][-1]) == 36 + 46
