package org.durata.analysis.report;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** What a chart shows. The page's script decides how it looks. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = XyChart.class, name = "xy"),
    @JsonSubTypes.Type(value = ForestChart.class, name = "forest"),
    @JsonSubTypes.Type(value = HeatMap.class, name = "heat")
})
public sealed interface Chart permits XyChart, ForestChart, HeatMap {}
