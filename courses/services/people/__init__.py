"""A course's class list: importing it, matching it with those who join, and keeping it by hand.

A student is *listed* once a roster or an instructor has given their details. Until they have an account
their user is a placeholder. What someone types on joining is only a claim.
"""
