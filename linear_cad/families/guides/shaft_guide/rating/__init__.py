"""The rating of an axis on bushings. `rate.rate` calls the checks in their order.

Functions named `check_` or `add_` write into a rating. Any other that takes one says so if it does.
"""
