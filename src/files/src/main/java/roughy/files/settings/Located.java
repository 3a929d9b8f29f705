package roughy.files.settings;

import roughy.files.input.Place;

/** A value and where it was written. */
public record Located<T>(T value, Place place) {}
