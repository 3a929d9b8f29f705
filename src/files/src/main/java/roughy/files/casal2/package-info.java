/** Turns a Casal2 model into an assessment.yaml and its tables. Whatever no part of the translation reads is refused by name, so nothing is dropped silently. */
@NullMarked
package roughy.files.casal2;

import org.jspecify.annotations.NullMarked;
