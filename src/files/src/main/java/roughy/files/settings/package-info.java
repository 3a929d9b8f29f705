/** YAML settings, defined once. The same definitions read a file, and give its JSON Schema and its reference page. */
@NullMarked
package roughy.files.settings;

import org.jspecify.annotations.NullMarked;
