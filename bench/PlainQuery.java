import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** Runs one statement in DuckDB as it comes, and prints the sum of the third column of its result. */
public final class PlainQuery {
    public static void main(String[] arguments) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:;autoinstall_known_extensions=false");
                Statement statement = connection.createStatement()) {
            double sum = 0;
            long start = System.nanoTime();
            if (statement.execute(arguments[0])) {
                for (ResultSet rows = statement.getResultSet(); rows.next(); ) {
                    sum += rows.getDouble(3);
                }
            }
            System.out.println(sum);
            System.err.println("seconds " + (System.nanoTime() - start) / 1e9);
        }
    }
}
