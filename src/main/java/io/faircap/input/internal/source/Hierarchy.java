package io.faircap.input.internal.source;

import io.faircap.FaircapException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Names the groups and constituents of a tree: each by its own label, or by its path where labels repeat. */
public final class Hierarchy {
    public static final String JOINT = "/";

    private static final String OF_GROUP = " (group)";

    private final Set<String> repeated = new HashSet<>();
    private final Set<String> leafNames = new HashSet<>();

    /** Each path runs from a top group down to a constituent. */
    public Hierarchy(Collection<List<String>> paths) {
        Map<String, List<String>> firstPaths = new HashMap<>();
        for (List<String> path : paths) {
            for (int depth = 1; depth <= path.size(); depth++) {
                List<String> first = firstPaths.putIfAbsent(path.get(depth - 1), path.subList(0, depth));
                if (first != null && !first.equals(path.subList(0, depth))) {
                    repeated.add(path.get(depth - 1));
                }
            }
        }
        paths.forEach(path -> leafNames.add(name(path)));
    }

    /** For constituents that have their names already, which no group may take. */
    public void reserve(Collection<String> names) {
        leafNames.addAll(names);
    }

    public String name(List<String> path) {
        String label = path.get(path.size() - 1);
        return repeated.contains(label) ? String.join(JOINT, path) : label;
    }

    /** The names of the groups above a constituent, from the top down. */
    public List<String> groupsAbove(List<String> path) {
        String[] names = new String[path.size() - 1];
        for (int depth = 1; depth < path.size(); depth++) {
            String name = name(path.subList(0, depth));
            names[depth - 1] = leafNames.contains(name) ? name + OF_GROUP : name;
        }
        return List.of(names);
    }

    /** The labels from a column's top group down to itself, which its name and theirs were made from. */
    public static List<String> path(Constituent column) {
        List<String> path = new ArrayList<>();
        for (String group : column.groups()) {
            path.add(label(
                    group.endsWith(OF_GROUP) ? group.substring(0, group.length() - OF_GROUP.length()) : group, path));
        }
        path.add(label(column.name(), path));
        return path;
    }

    /** A column's own name, without the path that sets it apart. */
    public static String label(Constituent column) {
        List<String> path = path(column);
        return path.get(path.size() - 1);
    }

    private static String label(String name, List<String> above) {
        if (above.isEmpty() || !name.contains(JOINT)) {
            return name;
        }
        String prefix = String.join(JOINT, above) + JOINT;
        return name.startsWith(prefix) ? name.substring(prefix.length()) : name;
    }

    /** The groups of some columns with their members, as {@code Portfolio.withGroups} takes them. */
    public static Map<String, List<String>> members(List<Constituent> columns) {
        Map<String, List<String>> members = new LinkedHashMap<>();
        Map<String, String> parents = new HashMap<>();
        for (Constituent column : columns) {
            String parent = "";
            for (String group : column.groups()) {
                String known = parents.putIfAbsent(group, parent);
                if (known == null) {
                    members.put(group, new ArrayList<>());
                    members.getOrDefault(parent, new ArrayList<>()).add(group);
                } else if (!known.equals(parent)) {
                    throw new FaircapException(
                            "The group '" + group
                                    + "' stands in two places of the sources' hierarchies. Give the sources the same columns in by:, or rename one of the two.");
                }
                parent = group;
            }
            members.getOrDefault(parent, new ArrayList<>()).add(column.name());
        }
        return members;
    }
}
