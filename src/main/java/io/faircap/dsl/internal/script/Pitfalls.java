package io.faircap.dsl.internal.script;

import io.faircap.study.internal.Vocabulary;
import io.faircap.study.internal.text.PlacedException;
import io.faircap.study.internal.text.SourceText;
import io.faircap.study.internal.verb.Analysis;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.codehaus.groovy.ast.ASTNode;
import org.codehaus.groovy.ast.ClassCodeVisitorSupport;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.ClosureExpression;
import org.codehaus.groovy.ast.expr.ConstantExpression;
import org.codehaus.groovy.ast.expr.DeclarationExpression;
import org.codehaus.groovy.ast.expr.EmptyExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.MapEntryExpression;
import org.codehaus.groovy.ast.expr.MapExpression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.PropertyExpression;
import org.codehaus.groovy.ast.expr.TupleExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.ast.stmt.BlockStatement;
import org.codehaus.groovy.ast.stmt.ExpressionStatement;
import org.codehaus.groovy.ast.stmt.Statement;
import org.codehaus.groovy.classgen.GeneratorContext;
import org.codehaus.groovy.control.CompilePhase;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;
import org.codehaus.groovy.syntax.SyntaxException;
import org.codehaus.groovy.syntax.Types;

/** Refuses valid Groovy that would silently do something other than what an analyst means. It changes nothing. */
final class Pitfalls extends CompilationCustomizer {
    static final String STRAY_OPTION =
            "stands on a line of its own, where it would be ignored. End the line before it with a comma.";

    static final String COLON_NOT_EQUALS = "An option takes a colon, not =, as in: allocate alpha: 0.05";

    private final SourceText source;

    Pitfalls(SourceText source) {
        super(CompilePhase.CONVERSION);
        this.source = source;
    }

    static String leadingZero(String line) {
        if (Pattern.compile("(?<!['\"\\d])\\d{1,4}[-/]\\d\\d?[-/]\\d{1,4}")
                .matcher(line)
                .find()) {
            return "A date needs quotes, as year-month-day: '2017-01-05'. Without them it is arithmetic.";
        }
        if (Pattern.compile("\\d,0\\d").matcher(line).find()) {
            return "A number has no commas. Write 0.05 with a point, and a million as 1000000 or 1_000_000.";
        }
        return "A number that starts with 0 would be read as octal, so 0700 would be 448. Drop the zero, or if it is a name, put it in quotes: '0700'.";
    }

    @Override
    public void call(SourceUnit unit, GeneratorContext context, ClassNode type) {
        new Finder(unit).visitClass(type);
    }

    private final class Finder extends ClassCodeVisitorSupport {
        private final SourceUnit unit;
        private final Set<String> variables = new HashSet<>();
        private boolean inPortfolio;

        Finder(SourceUnit unit) {
            this.unit = unit;
        }

        @Override
        protected SourceUnit getSourceUnit() {
            return unit;
        }

        private void refuse(ASTNode node, String message) {
            unit.addErrorAndContinue(new SyntaxException(
                    message,
                    new PlacedException(source.place(node.getLineNumber()), message),
                    node.getLineNumber(),
                    node.getColumnNumber()));
        }

        @Override
        public void visitMethodCallExpression(MethodCallExpression call) {
            if (call.isImplicitThis()
                    && Vocabulary.find(call.getMethodAsString()).isPresent()
                    && call.getArguments() instanceof TupleExpression arguments) {
                arguments.getExpressions().stream()
                        .filter(argument -> argument instanceof BinaryExpression binary
                                && binary.getOperation().getType() == Types.ASSIGN)
                        .forEach(argument -> refuse(argument, COLON_NOT_EQUALS));
            }
            boolean before = inPortfolio;
            inPortfolio |= call.isImplicitThis() && "portfolio".equals(call.getMethodAsString());
            super.visitMethodCallExpression(call);
            inPortfolio = before;
        }

        @Override
        public void visitClosureExpression(ClosureExpression closure) {
            if (closure.getParameters() != null) {
                Arrays.stream(closure.getParameters()).forEach(parameter -> variables.add(parameter.getName()));
            }
            super.visitClosureExpression(closure);
        }

        @Override
        public void visitBlockStatement(BlockStatement block) {
            List<Statement> statements = block.getStatements();
            for (Statement each : statements) {
                if (each instanceof ExpressionStatement statement) {
                    checkStatement(statement, statements.size() == 1);
                }
            }
            super.visitBlockStatement(block);
        }

        private void checkStatement(ExpressionStatement statement, boolean alone) {
            Expression expression = statement.getExpression();
            List<String> labels = statement.getStatementLabels();
            if (labels != null && !labels.isEmpty()) {
                String label = labels.get(0);
                refuse(
                        expression,
                        Vocabulary.isReserved(label)
                                ? "Leave out the colon after " + label + "."
                                : "'" + label + ":' " + STRAY_OPTION);
            } else if (inPortfolio
                    && !alone
                    && expression instanceof ConstantExpression constant
                    && constant.getValue() instanceof String path) {
                refuse(expression, "Say what the file holds, as in: pnl '" + path + "'");
            }
        }

        @Override
        public void visitDeclarationExpression(DeclarationExpression declaration) {
            if (inPortfolio
                    && !declaration.isMultipleAssignmentDeclaration()
                    && declaration.getRightExpression() instanceof EmptyExpression) {
                String name = declaration.getVariableExpression().getName();
                boolean isShort = ClassHelper.isPrimitiveShort(
                        declaration.getVariableExpression().getOriginType());
                refuse(
                        declaration,
                        "This only declares a variable called " + name + ". For a position, write: positions " + name
                                + ": " + (isShort ? "-1" : "1"));
            }
            super.visitDeclarationExpression(declaration);
        }

        @Override
        public void visitBinaryExpression(BinaryExpression expression) {
            if (expression.getOperation().getType() == Types.ASSIGN
                    && expression.getLeftExpression() instanceof VariableExpression variable) {
                variables.add(variable.getName());
            }
            if (expression.getOperation().getType() == Types.BITWISE_XOR
                    && expression.getRightExpression() instanceof ConstantExpression power
                    && power.getValue() instanceof Number) {
                refuse(expression, "A power is written with **, as in 10**6. In Groovy, ^ is an operation on bits.");
            }
            super.visitBinaryExpression(expression);
        }

        @Override
        public void visitPropertyExpression(PropertyExpression property) {
            if (property.getObjectExpression() instanceof VariableExpression variable
                    && !variables.contains(variable.getName())) {
                String verb = variable.getName();
                if (Vocabulary.isReserved(verb)
                        && Vocabulary.find(verb)
                                .filter(Analysis.class::isInstance)
                                .isPresent()) {
                    refuse(
                            property,
                            "This would run " + verb
                                    + " again, without your options. Keep its result, and read that: def result = "
                                    + verb + " ...; result." + property.getPropertyAsString());
                }
            }
            super.visitPropertyExpression(property);
        }

        @Override
        public void visitMapExpression(MapExpression map) {
            Set<Object> keys = new HashSet<>();
            for (MapEntryExpression entry : map.getMapEntryExpressions()) {
                if (entry.getKeyExpression() instanceof ConstantExpression key && !keys.add(key.getValue())) {
                    refuse(entry, "'" + key.getValue() + "' stands twice, and only the last would count.");
                }
            }
            super.visitMapExpression(map);
        }

        @Override
        public void visitConstantExpression(ConstantExpression constant) {
            // Only whole numbers that take more room than their digits need a look at the text.
            if (constant.getValue() instanceof Integer value
                    && constant.getLineNumber() > 0
                    && constant.getLastColumnNumber() - constant.getColumnNumber()
                            > value.toString().length()) {
                int start = source.offset(constant.getLineNumber(), constant.getColumnNumber());
                if (Pattern.compile("-?0[0-9]")
                        .matcher(source.text())
                        .region(start, source.text().length())
                        .lookingAt()) {
                    refuse(
                            constant,
                            leadingZero(source.place(constant.getLineNumber()).code()));
                }
            }
        }
    }
}
