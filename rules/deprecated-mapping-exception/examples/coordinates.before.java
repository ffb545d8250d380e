package com.example.geo;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;

public class CoordinatesDeserializer extends JsonDeserializer<double[]> {
    @Override
    public double[] deserialize(JsonParser json, DeserializationContext ctxt) throws IOException {
        JsonNode pair = ctxt.readTree(json);
        if (pair.size() == 2) {
            return new double[] {pair.get(0).asDouble(), pair.get(1).asDouble()};
        }
        throw ctxt.mappingException("Expected two coordinates, found %d", pair.size());
    }
}
