/** The truth: one posterior draw carried forward, with process, observation and implementation error. Every setting has a neutral value at which it changes nothing. */
@NullMarked
package roughy.truth;

import org.jspecify.annotations.NullMarked;
