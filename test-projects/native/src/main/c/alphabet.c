#include "alphabet.h"

int alphabet_shift(int character, int places) {
  if (character >= 'a' && character <= 'z') return 'a' + (character - 'a' + places) % 26;
  if (character >= 'A' && character <= 'Z') return 'A' + (character - 'A' + places) % 26;
  return character;
}
