/**
 * What a run was asked, and what it found. Tables, figures and sentences are made from these
 * records alone: {@link Findings} holds them all, and {@link Details} is the part that a manifest
 * stores.
 */
package org.catchlimit.escapement.result;
