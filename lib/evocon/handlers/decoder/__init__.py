"""The decoder of Koziel and Michalewicz (1998), which maps a cube onto the feasible region."""
