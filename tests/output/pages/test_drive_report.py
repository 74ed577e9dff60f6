"""The report on a driven axis: its torque plot, read back from the picture."""

import re

import pytest

from linear_cad import check
from linear_cad.output.pages.plot import torque_plot
from linear_cad.output.pages.report import report_html
from tests.driven import driven, router


def points_of(polyline):
    numbers = [float(each) for each in re.findall(r"[-\d.]+", polyline.get("points"))]
    return list(zip(numbers[::2], numbers[1::2], strict=True))


def test_a_servo_s_working_points_lie_to_scale_under_its_peak_torque():
    result = check(driven(router(), {"part": "SFU1610"}, {"part": "SGM7J-04A"}))
    plot = torque_plot(result.motor_rating)
    (left, peak_y), (rated_x, _) = points_of(plot.find("polyline[@class='load']"))
    zero_y = max(points_of(line)[0][1] for line in plot.findall("polyline[@class='grid']"))
    dots = plot.findall("circle[@class='working-point']")
    highest = min(dots, key=lambda dot: float(dot.get("cy")))
    torque_nm = 4.46 * (zero_y - float(highest.get("cy"))) / (zero_y - peak_y)
    rpm = 3000 * (float(highest.get("cx")) - left) / (rated_x - left)
    assert torque_nm == pytest.approx(
        result.components["motor"].figures["peak_torque_nm"], abs=0.03
    )
    assert rpm == pytest.approx(600, abs=5)


def test_the_report_has_the_plot_only_with_a_motor():
    with_motor = check(driven(router(), {"part": "SFU1610"}, {"part": "23HS22-2804S"}))
    without = check(driven(router(), {"part": "SFU1610"}))
    assert 'class="working-point"' in report_html(with_motor, [])
    assert 'class="working-point"' not in report_html(without, [])
