package io.faircap.dsl.internal.script;

import groovy.lang.Binding;
import groovy.lang.Script;
import io.faircap.study.internal.Vocabulary;
import io.faircap.study.internal.text.SourceText;
import io.faircap.study.internal.verb.Verb;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.ImportNode;
import org.codehaus.groovy.ast.ModuleNode;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.ConstantExpression;
import org.codehaus.groovy.ast.expr.DeclarationExpression;
import org.codehaus.groovy.ast.expr.EmptyExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.TupleExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.ast.stmt.ExpressionStatement;
import org.codehaus.groovy.ast.stmt.Statement;
import org.codehaus.groovy.ast.tools.GeneralUtils;
import org.codehaus.groovy.classgen.GeneratorContext;
import org.codehaus.groovy.control.CompilePhase;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;
import org.codehaus.groovy.runtime.MethodClosure;
import org.jspecify.annotations.Nullable;

/**
 * Makes what one input at the prompt defines last into the next: top-level declarations become assignments to the shared
 * variables, and imports are repeated. It also marks each statement as it starts, so that an input which fails half way
 * is saved as far as it worked.
 */
public final class Carryover extends CompilationCustomizer {
    private static final String STARTED = "$started";

    /** Where a statement starts and, if it is a declaration, where its variable does. */
    private record Start(int line, int column, @Nullable Expression variable, boolean initialised) {}

    private final List<Consumer<ModuleNode>> imports = new ArrayList<>();
    private final List<Consumer<ModuleNode>> newImports = new ArrayList<>();
    private final List<Start> starts = new ArrayList<>();
    private @Nullable ModuleNode seen;
    private boolean endsInExpression;

    public Carryover() {
        super(CompilePhase.CONVERSION);
    }

    @Override
    public void call(SourceUnit unit, GeneratorContext context, ClassNode type) {
        ModuleNode module = unit.getAST();
        if (module.equals(seen)) {
            return;
        }
        seen = module;
        carryImports(module);
        starts.clear();
        endsInExpression = false;
        List<Statement> statements = module.getStatementBlock().getStatements();
        List<Statement> marked = new ArrayList<>();
        for (Statement statement : statements) {
            if (statement.getLineNumber() > 0) {
                marked.add(
                        GeneralUtils.assignS(new VariableExpression(STARTED), new ConstantExpression(starts.size())));
                starts.add(share(statement));
                endsInExpression =
                        statement instanceof ExpressionStatement plain && isWorthEchoing(plain.getExpression());
            }
            marked.add(statement);
        }
        statements.clear();
        statements.addAll(marked);
    }

    private static boolean isWorthEchoing(Expression expression) {
        if (expression instanceof MethodCallExpression call && call.isImplicitThis()) {
            return Vocabulary.verb(call.getMethodAsString())
                    .filter(verb -> verb.role() != Verb.Role.FUNCTION)
                    .isEmpty();
        }
        return !(expression instanceof BinaryExpression binary
                && org.codehaus.groovy.syntax.Types.isAssignment(
                        binary.getOperation().getType()));
    }

    private static Start share(Statement statement) {
        if (!(statement instanceof ExpressionStatement plain
                && plain.getExpression() instanceof DeclarationExpression declaration)) {
            return new Start(statement.getLineNumber(), statement.getColumnNumber(), null, true);
        }
        Expression left = declaration.getLeftExpression();
        boolean initialised = !(declaration.getRightExpression() instanceof EmptyExpression);
        Expression value = initialised ? declaration.getRightExpression() : GeneralUtils.nullX();
        Expression target;
        boolean typed = false;
        if (left instanceof VariableExpression variable) {
            target = new VariableExpression(variable.getName());
            typed = !variable.isDynamicTyped();
            value = typed && initialised ? GeneralUtils.castX(variable.getOriginType(), value) : value;
        } else {
            target = new TupleExpression(((TupleExpression) left)
                    .getExpressions().stream()
                            .<Expression>map(each -> new VariableExpression(each.getText()))
                            .toList());
        }
        Expression assignment = GeneralUtils.assignX(target, value);
        assignment.setSourcePosition(declaration);
        plain.setExpression(assignment);
        return new Start(
                statement.getLineNumber(),
                statement.getColumnNumber(),
                typed || !(left instanceof VariableExpression) ? null : left,
                initialised);
    }

    private void carryImports(ModuleNode module) {
        newImports.clear();
        for (ImportNode each : module.getImports()) {
            newImports.add(next -> next.addImport(each.getAlias(), ClassHelper.make(each.getClassName())));
        }
        module.getStarImports().forEach(each -> newImports.add(next -> next.addStarImport(each.getPackageName())));
        module.getStaticImports()
                .forEach((alias, each) -> newImports.add(next ->
                        next.addStaticImport(ClassHelper.make(each.getClassName()), each.getFieldName(), alias)));
        module.getStaticStarImports()
                .forEach((name, each) ->
                        newImports.add(next -> next.addStaticStarImport(name, ClassHelper.make(each.getClassName()))));
        imports.forEach(earlier -> earlier.accept(module));
    }

    /** Call this between compiling an input and running it. */
    public void prepare(Binding variables) {
        imports.addAll(newImports);
        variables.setVariable(STARTED, 0);
    }

    /** A later input is another class, so it finds this one's methods as variables. */
    static void rememberMethods(Script script) {
        if (script.getBinding().hasVariable(STARTED)) {
            for (Method method : script.getClass().getDeclaredMethods()) {
                if (Modifier.isPublic(method.getModifiers())
                        && !method.isSynthetic()
                        && !Set.of("run", "main").contains(method.getName())) {
                    script.getBinding().setVariable(method.getName(), new MethodClosure(script, method.getName()));
                }
            }
        }
    }

    public boolean endsInExpression() {
        return endsInExpression;
    }

    /** The text of the statements that worked. It drops each def, since in one file a name may only be declared once. */
    public String keep(SourceText source, boolean complete, Binding variables) {
        int worked = complete ? starts.size() : (Integer) variables.getVariable(STARTED);
        StringBuilder text = new StringBuilder(source.text());
        if (worked < starts.size()) {
            text.setLength(
                    source.offset(starts.get(worked).line(), starts.get(worked).column()));
        }
        for (int index = worked - 1; index >= 0; index--) {
            Start start = starts.get(index);
            Expression variable = start.variable();
            if (variable != null && start.initialised()) {
                int from = source.offset(start.line(), start.column());
                int to = source.offset(variable.getLineNumber(), variable.getColumnNumber());
                if (source.text().substring(from, to).matches("(def|var|final)\\s+")) {
                    text.delete(from, to);
                }
            }
        }
        return text.toString().stripTrailing();
    }
}
