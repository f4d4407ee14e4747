import random

import numpy as np
import pytest
import shapely

from drawgen.model.hiding import Screens


def scene(seed):
    """Discs, perforated plates and pairs of islands, with outlines and zigzags among them."""
    draw = random.Random(seed).uniform

    def spot():
        return draw(0, 100), draw(0, 100)

    def disc():
        return shapely.Point(spot()).buffer(draw(2, 25))

    plates = [shapely.box(*spot(), *spot()).difference(disc()).difference(disc()) for _ in range(4)]
    areas = np.array([*plates, disc(), disc(), disc().union(disc()), disc().reverse()], object)
    zigzags = [shapely.LineString([(x, draw(0, 100)) for x in range(0, 101, 20)]) for _ in range(4)]
    lines = np.array([*(disc().boundary for _ in range(4)), disc().difference(disc()).boundary, *zigzags], object)
    return areas, np.array([draw(0, 10) for _ in areas]), lines, np.array([draw(0, 12) for _ in lines])


@pytest.mark.parametrize("seed", range(25))
def test_what_is_left_and_what_is_hidden_are_as_shapely_finds_them(seed):
    areas, area_depths, lines, depths = scene(seed)
    screens = Screens(areas, area_depths)
    left, hidden = screens.parted(lines, depths), screens.parted(lines, depths, hidden=True)
    for index, line in enumerate(lines):
        nearer = shapely.union_all(areas[area_depths < depths[index]])
        for ours, theirs in ((left[index], line.difference(nearer)), (hidden[index], line.intersection(nearer))):
            assert ours.length == pytest.approx(theirs.length, abs=1e-6)
            assert ours.difference(theirs.buffer(1e-6)).length < 1e-6


def test_a_line_through_corners_is_cut_at_them():
    diamond = shapely.Polygon([(0, 0), (5, -5), (10, 0), (5, 5)])
    lines = shapely.linestrings([[(-5, 0), (15, 0)], [(-5, 5), (15, 5)], [(0, -5), (0, 5)]])
    left = Screens(np.array([diamond]), np.zeros(1)).parted(lines, np.ones(3))
    assert shapely.length(left) == pytest.approx([10, 20, 10])


def test_with_no_area_nothing_is_hidden():
    lines = shapely.linestrings([[(0, 0), (3, 4), (3, 4), (3, 10)]])
    assert Screens(np.empty(0, object), np.empty(0)).parted(lines, np.ones(1))[0].length == 11


def test_a_repeated_vertex_is_hidden_with_its_line():
    lines = shapely.linestrings([[(1, 1), (3, 4), (3, 4), (3, 9)]])
    assert Screens(np.array([shapely.box(0, 0, 10, 10)]), np.zeros(1)).parted(lines, np.ones(1))[0].is_empty
