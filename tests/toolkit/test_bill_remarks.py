from linear_cad.toolkit.bill_remarks import end_distance_remark


def test_a_row_of_holes_is_stated_from_both_ends():
    assert end_distance_remark(25, 12.5, 6, 40) == (
        "6 holes at a pitch of 40 mm, the first 25 mm from the start "
        "and the last 12.5 mm from the end"
    )


def test_a_single_hole_has_no_pitch():
    assert end_distance_remark(10, 15, 1, 40) == (
        "1 hole, 10 mm from the start and 15 mm from the end"
    )


def test_rounding_noise_is_not_printed():
    remark = end_distance_remark(0.1 + 0.2, 1234.125, 2, 40.0)
    assert "the first 0.3 mm from" in remark
    assert "the last 1234.125 mm from" in remark
