#include <jni.h>

#include "alphabet.h"

/* Rename this function, and Codec.java no longer compiles. */
JNIEXPORT jint JNICALL Java_com_example_codec_Codec_rot13(JNIEnv *env, jclass type, jint character) {
  return alphabet_shift(character, 13);
}
