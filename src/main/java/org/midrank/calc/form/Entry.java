package org.midrank.calc.form;

import java.util.List;

/**
 * A field as it is to be shown.
 *
 * @param value its text, or the key of the chosen item
 * @param items empty unless it is a list
 * @param hint a few words beside it
 */
public record Entry(FormField field, String label, String value, List<Item> items, String hint) {}
