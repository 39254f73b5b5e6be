package org.windtck.engine.internal.exhibit;

import java.util.List;

/** Layers on two axes, drawn in order. Values that an axis cannot show are left out. */
public record Chart(String title, String caption, Axis x, Axis y, List<Layer> layers)
    implements Exhibit {}
