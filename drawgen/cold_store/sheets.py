"""The store's building sheets: the plan, the sections with their joints, and the machine room."""

from collections.abc import Iterator, Sequence
from functools import cache

from calc.cold_store.inputs import COMPASS
from calc.cold_store.sizing import Store
from calc.printing import amount
from calc.worksheet import Worksheet
from drawgen.cold_store import tables
from drawgen.cold_store.cuts import cuts_of, through
from drawgen.cold_store.plan_view import PlanViews
from drawgen.cold_store.section_views import joint_view, joints, section
from drawgen.drafting.filling import filled
from drawgen.drafting.register import Register
from drawgen.drafting.sheet import Identity, Role, Sheet
from drawgen.graphics.shapes import Panel
from title_blocks.forms import paper

_SCALES = (1 / 25, 1 / 40, 1 / 50, 1 / 75, 1 / 100, 1 / 200, 1 / 400, 1 / 500, 1 / 800, 1 / 1000)
_FIELD = (750.0, 500.0)  # mm of an A1 sheet that a view may take, without its dimensions


def _fitting(width: float, height: float, share: float = 1.0) -> list[float]:
    """The scales at which something of this size may fit, from the largest."""
    return [scale for scale in _SCALES if width * scale <= share * _FIELD[0] and height * scale <= share * _FIELD[1]]


class BuildingSheets:
    def __init__(self, store: Store, sheet: Worksheet) -> None:
        self.store, self.sheet, self.cuts = store, sheet, cuts_of(store)
        self.plans = PlanViews(store, self.cuts)

    def _blank(self, register: Register, role: Role, stem: str, code: str, title: str) -> Sheet:
        identity = Identity(role, stem, f"{register.designation} {code}", title)
        capacity = self.sheet["building.capacity"]
        name = f"Холодильник на {amount(capacity)} умовного вантажу" if capacity.value else "Холодильник"
        cells = {"site_name": register.title, "building_name": name}
        return Sheet(identity, paper("A1"), (), form="3", cells=cells)

    def _fragments(self, rooms: Sequence[int], least: float) -> Iterator[Iterator[Panel]]:
        """Larger than the plan's scale, `least`. A lone chamber may take that too: little else fills its sheet."""
        chambers = self.store.plan.chambers
        for room in (room for room in chambers if room.number in rooms):
            left, front, right, rear = room.box.bounds
            fitting = _fitting(right - left + 2800, rear - front + 2800, 0.62)
            scales = [scale for scale in fitting if least < scale or (least == scale and len(chambers) == 1)]
            yield (self.plans.chamber(room, scale) for scale in scales)

    def plan(self, register: Register) -> Sheet:
        store, plan, building = self.store, self.store.plan, self.store.fabric.building
        coolers = sorted({one.item for one in store.plant.coolers.values()}, key=lambda item: item.position)
        rooms, chosen = tables.room_schedule(store), [0.0]
        across = plan.width + 6000 + 9000 * building.rail_platform

        def required() -> Iterator[tuple[float, list[Panel]]]:
            for scale in _fitting(plan.length + 6000, across):
                chosen[:] = [scale]
                yield scale, [self.plans.whole(scale), rooms]

        def extras() -> Iterator[Iterator[Panel]]:
            yield iter([tables.indicators(self.sheet)])
            yield from self._fragments(range(1, 9), chosen[0])
            yield iter([tables.enclosures(store)])
            yield iter([tables.level_table(store, self.sheet)])

        assert building.stack_height
        notes = (
            "За позначку 0,000 прийнято рівень чистої підлоги. Площі приміщень подано у світлі.",
            f"Автомобільна платформа виходить на {COMPASS[building.platform_faces][0]}.",
            f"Штриховими лініями показано межі штабелів заввишки {amount(building.stack_height)} і підвісні шляхи.",
            "Устаткування машинного відділення – на аркуші марки ТХ.",
        )
        blank = self._blank(register, "plan", "plan", "АБ", "План на позначці 0,000")
        return filled(blank, required(), extras(), tables.equipment_schedule(coolers), notes)

    def sections(self, register: Register) -> Sheet:
        cuts, plan, marked = self.cuts, self.store.plan, joints(self.cuts)
        tall = self.store.fabric.roof_top + 3000

        def required() -> Iterator[tuple[float, list[Panel]]]:
            for scale in [scale for scale in _fitting(plan.length + 4000, 2.6 * tall) if scale <= 1 / 50]:
                along = section(cuts.along, "1", scale, marked, cuts.showcase)
                for own in [own for own in _fitting(plan.width + 16000, 2.6 * tall) if own <= 1 / 50][:2]:
                    across = section(cuts.across, "2", own, marked, cuts.showcase)
                    for detail in (1 / 10, 1 / 20):
                        yield scale, [along, across, *(joint_view(joint, detail) for joint in marked)]

        heating = (
            "Під підлогами камер з від’ємною температурою ґрунт обігрівають; нагрівачі закласти в бетонну підготовку."
        )
        notes = [
            "Товщини шарів подано в міліметрах, позначки – в метрах.",
            "Фундаменти, балки і колони показано умовно.",
        ]
        notes += (
            [heating]
            if self.store.fabric.envelope.floors and self.store.fabric.building.floor_heating != "none"
            else []
        )
        blank = self._blank(register, "section", "sections", "АБ", "Розрізи 1–1, 2–2. Вузли")
        return filled(
            blank, required(), [[tables.enclosures(self.store)], [tables.indicators(self.sheet)]], None, notes
        )

    def machine_room(self, register: Register) -> Sheet:
        store, room = self.store, self.store.plan.machine_room
        left, front, right, rear = room.box.bounds
        items = sorted(
            {one.item for one in (*store.plant.indoors, *store.plant.outdoors)}, key=lambda item: item.position
        )
        scales = [scale for scale in _fitting(right - left + 4000, rear - front + 2800) if scale <= 1 / 40]

        cuts = sorted(
            (through(store, room, axis) for axis in (0, 1)),
            key=lambda cut: cut.span(room.box)[0] - cut.span(room.box)[1],
        )

        def required() -> Iterator[tuple[float, list[Panel]]]:
            """The plan as large as it goes with a section, and with both if they fit."""
            for scale in scales:
                for own in (one for one in _SCALES if scale / 2 - 1e-9 <= one <= min(max(scale, 1 / 100), 1 / 50)):
                    sections = [
                        section(cut, str(number), own, (), room, alone=True) for number, cut in enumerate(cuts, 3)
                    ]
                    for count in (2, 1) if own <= scale else (2,):
                        yield scale, [plan_at(scale, count), *sections[:count]]

        plan_at = cache(lambda scale, count: self.plans.machine_room(scale, cuts[:count]))
        extras = [[tables.level_table(store, self.sheet)], [tables.mains(store)], [tables.indicators(self.sheet)]]
        notes = (
            "Устаткування прив’язано до осей будівлі за його осьовими лініями.",
            "Розміри і масу устаткування, названого без марки, оцінено; уточнити їх за даними виробника.",
            "Двері відчиняються назовні. Передбачити аварійну вентиляцію і сигналізацію витоку агента.",
        )
        blank = self._blank(
            register, "plan", "machine-room", "ТХ", "Машинне відділення. План розташування устаткування"
        )
        return filled(blank, required(), extras, tables.equipment_schedule(items), notes)
