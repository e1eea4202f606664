/* A plain C library that knows nothing of Java. */

/* Moves an ASCII letter on by 0 to 25 places. Other characters stay as they are. */
int alphabet_shift(int character, int places);
