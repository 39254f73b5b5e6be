package org.windtck.engine.internal.certificate.exhibit;

import java.util.List;

/** Rows of text under a header. */
public record Table(String title, String caption, List<String> header, List<List<String>> rows)
    implements Exhibit {}
