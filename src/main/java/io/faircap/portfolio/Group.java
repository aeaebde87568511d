package io.faircap.portfolio;

import java.util.List;

/**
 * A named sub-total.
 *
 * @param members the constituents and groups that it was defined by
 * @param constituents every constituent in it, however deep
 */
public record Group(String name, List<String> members, List<String> constituents) {
    public Group {
        members = List.copyOf(members);
        constituents = List.copyOf(constituents);
    }
}
