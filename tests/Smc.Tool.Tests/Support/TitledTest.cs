namespace Smc.Tool.Tests;

/// <summary>Invented courses whose files know students and studios by id, and give each a title.</summary>
public abstract class TitledTest : CourseTest
{
    /// <summary>Two students are called Hal Roe. 11 and 12 get Kilns, 13 gets Looms, and 14 is not placed.</summary>
    protected string[] Course => Files(
        """
        id,first name,last name,email,Choice 1,Choice 2
        11,Hal,Roe,hal@example.org,31,32
        12,Ivo,Park,ivo@example.org,31,32
        13,Hal,Roe,roe@example.org,32,31
        14,Zoë,Vale,zoe@example.org,31,
        """,
        """
        id,title,room,seats,Choice 1,Choice 2,Choice 3,Choice 4
        31,Kilns,Annexe B,2,11,12,13,14
        32,Looms,Annexe C,1,13,12,11,
        """);

    protected string Plan => PathOf("plan.xlsx");

    protected static string Line(params IEnumerable<string> cells) =>
        string.Join(',', cells.Select(cell => $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\""));

    protected string[] Files(string students, string studios) =>
    [
        "--left-ranks", Save(students, "students.csv"),
        "--right-ranks", Save(studios, "studios.csv"),
        "--sides", "student,studio",
    ];

    /// <summary>These students, all of whom get Kilns. Each has the same text under every one of the further headers.</summary>
    protected string[] Students(IReadOnlyList<(string Id, string Title, string Detail)> students, params string[] headers)
    {
        IEnumerable<string> rows = students.Select(student =>
            Line([student.Id, student.Title, .. headers.Select(_ => student.Detail), "31", "32"]));
        string[] ids = [.. students.Select(student => student.Id).Order(StringComparer.Ordinal)];
        return Files(
            string.Join('\n', rows.Prepend(Line(["id", "name", .. headers, "Choice 1", "Choice 2"]))),
            string.Join(
                '\n',
                Line(["id", "title", "seats", .. Names("Choice ", ids.Length)]),
                Line(["31", "Kilns", "99", .. ids]),
                Line(["32", "Looms", "99", .. ids])));
    }

    /// <summary>Students who are each written as <c>id=title</c>.</summary>
    protected string[] Students(params string[] students) =>
        Students([.. students.Select(student => student.Split('=')).Select(parts => (parts[0], parts[1], ""))]);
}
