package io.github.ers.instance;

/**
 * How longitude and latitude (WGS 84) were turned into the instance's metres.
 *
 * @param definition a PROJ string
 */
public record Projection(String definition) {}
