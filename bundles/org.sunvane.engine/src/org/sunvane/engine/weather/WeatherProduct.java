package org.sunvane.engine.weather;

import org.sunvane.core.service.Product;
import org.sunvane.data.TimeSeries;

/** What a {@code weather} analysis hands on: whole years of hours with no gaps, with their site and clock. */
public record WeatherProduct(TimeSeries series) implements Product {}
