"""The motor's calculation, written out for the report."""

from linear_cad.base.numbers import format_rounded
from linear_cad.families.motors.specs import MotorSpec
from linear_cad.mechanics.verdict.drive_rating import DriveRating, MotorRating
from linear_cad.mechanics.verdict.records import Step

_MOST_TERMS = 12  # of a sum that is written out


def torque_steps(
    rating: MotorRating, spec: MotorSpec, drive: DriveRating, load_kg_m2: float
) -> list[Step]:
    """The speed, torques and inertia ratio in `rating`, of the motor `spec` on `drive`.

    `load_kg_m2` is the inertia that it turns.
    """
    duty = rating.duty
    ratio = duty.axis.drive.ratio
    return [
        Step(
            "Top speed of the motor",
            "n = 60,000 · v · i / (travel for each turn of the drive)",
            f"60000 · {duty.top_speed_m_s:.5g} · {ratio:g} / {drive.shaft.mm_per_turn:.5g}",
            f"{format_rounded(rating.top_rpm)} 1/min",
        ),
        _peak_step(rating, spec, drive),
        Step(
            "RMS torque of the motor",
            "T = √(Σ T² · t / cycle time), with the torque that holds the table in the pause",
            _rms_numbers(rating),
            f"{format_rounded(rating.rms_torque_nm)} Nm",
        ),
        Step(
            "Inertia ratio",
            "J of the load at the motor's shaft / J of the rotor, both in kg·cm²",
            f"{1e4 * load_kg_m2:.5g} / {1e4 * float(spec.inertia.low):.5g}",
            format_rounded(rating.inertia_ratio),
        ),
    ]


def _peak_step(rating: MotorRating, spec: MotorSpec, drive: DriveRating) -> Step:
    duty = rating.duty
    keys = duty.axis.drive
    segment = int(rating.torque_nm.argmax())
    turning_kg_m2 = float(spec.inertia.high) + keys.gear_inertia_kg_cm2 / 1e4
    alpha = keys.ratio * drive.shaft.radians_per_metre * abs(duty.acceleration_m_s2[segment])
    rest_nm = rating.peak_torque_nm - turning_kg_m2 * alpha
    return Step(
        f"Peak torque of the motor, in {duty.name(segment)}",
        "T = (the drive's torque + its drag) / (i · η of the gear) + J of rotor and gear · α",
        f"{rest_nm:.5g} + {turning_kg_m2:.8f} · {alpha:.5g}",
        f"{format_rounded(rating.peak_torque_nm)} Nm",
    )


def _rms_numbers(rating: MotorRating) -> str:
    duty = rating.duty
    torques = [*rating.torque_nm, rating.resting_nm]
    times = [*duty.travel.time_s, duty.pause_s]
    pairs = [(torque, time) for torque, time in zip(torques, times, strict=True) if time]
    if len(pairs) > _MOST_TERMS:
        heat = format_rounded(sum(torque**2 * time for torque, time in pairs), 5)
    else:
        heat = " + ".join(
            f"{format_rounded(torque, 5)}^2 · {format_rounded(time, 5)}" for torque, time in pairs
        )
    return f"(({heat}) / {format_rounded(sum(times), 5)})^0.5"
