using System.Text.RegularExpressions;

namespace Smc.Tests;

/// <summary>The order of the runtime's folders, as docs/architecture.md gives it.</summary>
public partial class LayerTests
{
    private static readonly string Runtime = Path.Combine(Repository.Root, "src", "Smc");

    [Fact]
    public void A_folder_uses_only_the_types_of_the_folders_above_it()
    {
        IEnumerable<string> table = File.ReadLines(Path.Combine(Repository.Root, "docs", "architecture.md"))
            .SkipWhile(line => !line.StartsWith("| Folders in", StringComparison.Ordinal)).Skip(2).TakeWhile(line => line.Length > 0);
        Dictionary<string, int> layers = table
            .SelectMany((row, layer) => row.Split('|')[1].Split(',').Select(folder => (folder.Trim(' ', '`'), layer)))
            .ToDictionary();
        ILookup<string?, string> files = Directory.GetFiles(Runtime, "*.cs", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(Runtime, file).Replace('\\', '/'))
            .Where(file => !file.StartsWith("obj/", StringComparison.Ordinal))
            .ToLookup(file => layers.Keys.FirstOrDefault(folder => file.StartsWith(folder + "/", StringComparison.Ordinal)));
        Dictionary<string, string> code = layers.Keys.ToDictionary(folder => folder, folder => CodeOf(files[folder]));

        Assert.Empty(files[null]);
        Assert.All(code.Values, Assert.NotEmpty);
        Assert.Empty(
            from user in layers.Keys
            from used in layers.Keys
            where used != user && layers[used] >= layers[user]
            from type in TypesOf(code[used]).Except(TypesOf(code[user]))
            where Regex.IsMatch(code[user], $@"(?<![\w.]){type}(?=[.<\[]| [a-z_]\w*[ ,;)])|new {type}\b") && !IsMemberOf(code[user], type)
            select $"{user} uses {used}.{type}");
    }

    private static string CodeOf(IEnumerable<string> files) =>
        CommentOrString().Replace(string.Concat(files.Select(file => File.ReadAllText(Path.Combine(Runtime, file)))), "");

    /// <summary>
    /// The top-level types that a folder declares. Public partial types are left out, because several folders add to them.
    /// </summary>
    private static IEnumerable<string> TypesOf(string code) => Declaration().Matches(code).Select(match => match.Groups[1].Value);

    /// <summary>Whether the code has a property, a parameter or a generic method of this name.</summary>
    private static bool IsMemberOf(string code, string name) =>
        Regex.IsMatch(code, $@"[\w>\]?](?<!\bnew) {name}( {{| =>|[,)]|<\w+>\()");

    [GeneratedRegex(@"//.*|""[^""\n]*""")]
    private static partial Regex CommentOrString();

    [GeneratedRegex(
        @"^(?:public(?!.* partial )|internal) (?:(?:sealed|static|abstract|readonly|partial|record) )*"
            + @"(?:class|struct|record|enum|interface) (\w+)",
        RegexOptions.Multiline)]
    private static partial Regex Declaration();
}
