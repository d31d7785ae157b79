package org.catchlimit.core.contract;

import java.util.List;
import org.catchlimit.core.json.JsonBinder;

/**
 * What a reducer says beside its files.
 *
 * @param summary the answer, in a few lines
 * @param details for the manifest: how figures were obtained, and what a comparison needs. It is a
 *     record such as {@link JsonBinder} describes, and {@link Manifest#details(Class)} reads it
 *     back.
 */
public record Outcome(List<String> summary, Record details) {}
