/** By the label of their button. The first is shown on arrival. */
export const SAMPLES: Record<string, string> = {
  PostgreSQL: "postgres://app:hunter#2@db.example.com:6432/shop?sslmode=require",
  Keywords:
    "host=a.example.com,b.example.com user=app password='hunter 2' dbname=shop sslmode=verify-full",
  MySQL: "jdbc:mysql://db.example.com:3306/shop?user=app&password=hunter2&sslMode=VERIFY_IDENTITY",
  "SQL Server":
    "jdbc:sqlserver://db.example.com:1433;databaseName=shop;user=app;password={hunter;2};trustServerCertificate=true",
  Redis: "rediss://default:hunter%402@cache.example.com:6380/0",
  "A mistake": "postgres://app:hunter2@db.example.com:54x2/shop",
};
