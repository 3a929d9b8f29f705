/** The {@code roughy} command: one class for each subcommand. */
@NullMarked
package roughy.cli;

import org.jspecify.annotations.NullMarked;
