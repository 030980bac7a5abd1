using System.Text;
using System.Text.Json.Nodes;

namespace Smc.Tool.Tests;

/// <summary>Runs the tool within the test's process, on files in a folder of the test's own.</summary>
public abstract class ToolTest : IDisposable
{
    /// <summary>The paper's Example 1 under other names. Its optimum is 15/2, and Gale-Shapley gets 7.</summary>
    protected const string Mentoring = """
        left,right,left_value,right_value
        Ada,Xi,0,3
        Ada,Yan,1,0
        Ada,Zoe,2,1
        Ben,Xi,2,0
        Ben,Yan,1,1
        Ben,Zoe,0,2
        Cy,Xi,1,1
        Cy,Yan,0,2
        Cy,Zoe,3,0
        """;

    protected static readonly string[] HostileNames =
    [
        "=HYPERLINK(\"x\")", "+1", "-2", "@SUM(A1)", "'quoted", "1/2", "3-4", "\u001B[31mred", "\\u001B[31mred", "[red]x[/]", "two\nlines", "a,b;c\td",
        "</script><script>window.hacked=1</script>", "<img src=x onerror=window.hacked=1>",
        "\"><!--", "__proto__", "\u202Eevil", "שלום", "王小明 😀", new('W', 1000),
    ];

    protected string Folder { get; } = Directory.CreateTempSubdirectory("smc-test").FullName;

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static Outcome Run(params string[] arguments) => RunOn([], arguments);

    protected static Outcome RunOn(byte[] input, params string[] arguments) =>
        RunWith(terminal => terminal with { Input = new MemoryStream(input) }, arguments);

    /// <summary>A seeded market in which the sides' wishes are opposed, so that the optimum is fractional and hard to prove.</summary>
    protected static string Opposed(IReadOnlyList<string> left, IReadOnlyList<string> right)
    {
        Random random = new(7);
        StringBuilder text = new("left,right,left_value,right_value\n");
        foreach ((string first, string second) in left.SelectMany(first => right.Select(second => (first, second))))
        {
            int value = random.Next(100);
            text.AppendJoin(',', Quote(first), Quote(second), value, Math.Max(0, 100 - value + random.Next(-30, 30))).Append('\n');
        }

        return text.ToString();

        static string Quote(string name) => $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }

    protected static string[] Names(string prefix, int count) => [.. Enumerable.Range(1, count).Select(number => $"{prefix}{number}")];

    private protected static Outcome RunWith(Func<Terminal, Terminal> adapt, params string[] arguments)
    {
        using StringWriter output = new() { NewLine = "\n" };
        using StringWriter error = new() { NewLine = "\n" };
        return new Outcome(Cli.Run(arguments, adapt(new Terminal(Stream.Null, output, error))), output.ToString(), error.ToString());
    }

    protected string PathOf(string name) => Path.Combine(Folder, name);

    protected string Save(string text, string name = "pairs.csv")
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }
}

/// <summary>What a run of the tool returned and printed.</summary>
public sealed record Outcome(int Code, string Output, string Error)
{
    public JsonNode Json => JsonNode.Parse(Output)!;

    /// <summary>The value at a path such as <c>schedule.leastEpsilon</c>, as text, or null if there is none.</summary>
    public string? this[string path] =>
        path.Split('.').Aggregate((JsonNode?)Json, (node, step) => int.TryParse(step, out int index) ? node?[index] : node?[step])?.ToString();

    public Outcome Exits(int code = 0)
    {
        Assert.True(Code == code, $"The exit code is {Code}, not {code}.\n{Error}{Output}");
        return this;
    }

    public Outcome Prints(params string[] parts)
    {
        Assert.All(parts, part => Assert.Contains(part, Output, StringComparison.Ordinal));
        return this;
    }

    public void Refuses(params string[] parts)
    {
        Assert.Empty(Exits(2).Output);
        Assert.All(parts, part => Assert.Contains(part, Error, StringComparison.Ordinal));
    }
}
