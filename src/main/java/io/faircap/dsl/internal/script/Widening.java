package io.faircap.dsl.internal.script;

import java.util.Map;
import org.codehaus.groovy.ast.AnnotatedNode;
import org.codehaus.groovy.ast.ClassCodeExpressionTransformer;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.MethodNode;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.ClosureExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.ast.tools.GeneralUtils;
import org.codehaus.groovy.classgen.GeneratorContext;
import org.codehaus.groovy.control.CompilePhase;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;
import org.jspecify.annotations.Nullable;

/**
 * Sends a study's +, − and × through {@link WholeNumbers}. In plain Groovy 5000 * lotSize can wrap round in silence, and turn
 * a long position into a short one. Classes and annotated methods are a programmer's, and are left as they are.
 */
final class Widening extends CompilationCustomizer {
    private static final Map<String, String> METHODS =
            Map.of("+", "plus", "-", "minus", "*", "multiply", "+=", "plus", "-=", "minus", "*=", "multiply");

    Widening() {
        super(CompilePhase.CONVERSION);
    }

    @Override
    public void call(SourceUnit unit, GeneratorContext context, ClassNode type) {
        if (type.isScript()) {
            Rewriter rewriter = new Rewriter(unit);
            for (MethodNode method : type.getMethods()) {
                if (method.getAnnotations().stream().allMatch(annotation -> annotation.getLineNumber() < 0)) {
                    rewriter.visitMethod(method);
                }
            }
        }
    }

    private static final class Rewriter extends ClassCodeExpressionTransformer {
        private final SourceUnit unit;

        Rewriter(SourceUnit unit) {
            this.unit = unit;
        }

        @Override
        protected SourceUnit getSourceUnit() {
            return unit;
        }

        @Override
        public void visitAnnotations(AnnotatedNode node) {}

        @Override
        public @Nullable Expression transform(@Nullable Expression expression) {
            if (expression instanceof ClosureExpression closure) {
                closure.getCode().visit(this);
                return closure;
            }
            if (expression instanceof BinaryExpression binary
                    && METHODS.containsKey(binary.getOperation().getText())) {
                boolean assigns = binary.getOperation().getText().endsWith("=");
                // Any other target would be evaluated twice.
                if (!assigns || binary.getLeftExpression() instanceof VariableExpression) {
                    return rewritten(binary, assigns);
                }
            }
            return super.transform(expression);
        }

        private Expression rewritten(BinaryExpression binary, boolean assigns) {
            String method = METHODS.get(binary.getOperation().getText());
            ClassNode owner = ClassHelper.make(WholeNumbers.class);
            MethodCallExpression call = GeneralUtils.callX(
                    GeneralUtils.classX(owner),
                    method,
                    GeneralUtils.args(transform(binary.getLeftExpression()), transform(binary.getRightExpression())));
            // With its target known, the call needs no call site.
            call.setMethodTarget(owner.getMethods(method).get(0));
            call.setImplicitThis(false);
            call.setSourcePosition(binary);
            Expression whole = assigns
                    ? GeneralUtils.assignX(
                            new VariableExpression(binary.getLeftExpression().getText()), call)
                    : call;
            whole.setSourcePosition(binary);
            return whole;
        }
    }
}
