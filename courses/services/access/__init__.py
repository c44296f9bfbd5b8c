"""Who gets in, and how: invitations, resets, their emails, and the limits on guessing."""
