package io.faircap.portfolio;

import io.faircap.FaircapException;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** Expands nested group definitions, and refuses cycles, unknown members and double counting. */
final class GroupResolver {
    private final Names constituents;
    private final Names groupNames;
    private final List<List<String>> definitions;
    private final Map<Integer, Group> resolved = new HashMap<>();
    private final List<String> path = new ArrayList<>();

    private GroupResolver(Names constituents, Map<String, List<String>> groups) {
        this.constituents = constituents;
        this.groupNames = Names.of(List.copyOf(groups.keySet()));
        this.definitions = List.copyOf(groups.values());
    }

    static List<Group> resolve(Names constituents, Map<String, List<String>> groups) {
        GroupResolver resolver = new GroupResolver(constituents, groups);
        return IntStream.range(0, groups.size()).mapToObj(resolver::group).toList();
    }

    private Group group(int index) {
        Group known = resolved.get(index);
        if (known != null) {
            return known;
        }
        String name = groupNames.list().get(index);
        if (isExactly(constituents, name)) {
            throw new FaircapException(
                    "The group '" + name + "' has the name of a constituent. Call it something else.");
        }
        if (path.contains(name)) {
            throw new FaircapException("The group '" + name + "' contains itself: "
                    + String.join(" > ", path.subList(path.indexOf(name), path.size())) + " > " + name + ".");
        }
        if (definitions.get(index).isEmpty()) {
            throw new FaircapException("The group '" + name + "' has no members.");
        }
        path.add(name);
        List<String> members = new ArrayList<>();
        Set<String> leaves = new LinkedHashSet<>();
        for (String written : definitions.get(index)) {
            Group member = member(name, written);
            members.add(member.name());
            for (String leaf : member.constituents()) {
                if (!leaves.add(leaf)) {
                    throw new FaircapException("The group '" + name + "' would count '" + leaf + "' twice.");
                }
            }
        }
        path.remove(name);
        Group group = new Group(name, members, List.copyOf(leaves));
        resolved.put(index, group);
        return group;
    }

    /** A constituent comes back as a group of one. */
    private Group member(String parent, String written) {
        OptionalInt column = isExactly(groupNames, written) ? OptionalInt.empty() : constituents.find(written);
        if (column.isPresent()) {
            String name = constituents.list().get(column.getAsInt());
            return new Group(name, List.of(), List.of(name));
        }
        OptionalInt group = groupNames.find(written);
        if (group.isPresent()) {
            return group(group.getAsInt());
        }
        List<String> known = new ArrayList<>(constituents.list());
        known.addAll(groupNames.list());
        throw new FaircapException("The group '" + parent + "' names '" + written
                + "', which is neither a constituent nor a group." + Phrases.suggestion(written, known));
    }

    private static boolean isExactly(Names names, String name) {
        return names.list().contains(name);
    }
}
