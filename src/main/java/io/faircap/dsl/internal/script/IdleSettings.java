package io.faircap.dsl.internal.script;

import io.faircap.study.internal.text.SourceText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.codehaus.groovy.ast.ClassCodeVisitorSupport;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.classgen.GeneratorContext;
import org.codehaus.groovy.control.CompilePhase;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;
import org.codehaus.groovy.syntax.Types;

/** Finds {@code alpha = 0.01} and the like where nothing reads the variable: its writer took it for a setting. */
final class IdleSettings extends CompilationCustomizer {
    private static final Set<String> LIKE_SETTINGS =
            Set.of("alpha", "measure", "using", "window", "days", "levels", "trials", "seed");

    private final Map<String, Integer> lineOfAssignment = new LinkedHashMap<>();
    private final Set<String> read = new HashSet<>();

    IdleSettings() {
        super(CompilePhase.CONVERSION);
    }

    @Override
    public void call(SourceUnit unit, GeneratorContext context, ClassNode type) {
        new ClassCodeVisitorSupport() {
            @Override
            protected SourceUnit getSourceUnit() {
                return unit;
            }

            @Override
            public void visitBinaryExpression(BinaryExpression expression) {
                if (expression.getOperation().getType() == Types.ASSIGN
                        && expression.getLeftExpression() instanceof VariableExpression variable) {
                    lineOfAssignment.putIfAbsent(variable.getName(), expression.getLineNumber());
                    expression.getRightExpression().visit(this);
                } else {
                    super.visitBinaryExpression(expression);
                }
            }

            @Override
            public void visitVariableExpression(VariableExpression variable) {
                read.add(variable.getName());
            }
        }.visitClass(type);
    }

    List<String> warnings(SourceText source) {
        List<String> warnings = new ArrayList<>();
        lineOfAssignment.forEach((name, line) -> {
            if (LIKE_SETTINGS.contains(name) && !read.contains(name)) {
                warnings.add(source.place(line) + ": " + name
                        + " = ... sets a variable, which no verb reads by itself. To use it, pass it: " + name + ": "
                        + name);
            }
        });
        return warnings;
    }
}
