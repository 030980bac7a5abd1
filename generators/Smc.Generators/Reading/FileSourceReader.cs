using Smc.Core;
using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;

namespace Smc.Generators.Reading;

/// <summary>Reads the properties of <c>[SmcInstance]</c> that name CSV files and their enums.</summary>
internal static class FileSourceReader
{
    private const int LongestEnumName = 200;

    private static readonly string[] PropertiesOfEveryForm =
        ["Expect", RankOptionsReader.RankValues, RankOptionsReader.UnlistedLast];

    public static bool Applies(AttributeData attribute) =>
        FileName.Properties.Any(property => attribute.Property(property) is not null);

    public static (SideTypes, InstanceSource)? Read(ReadContext context)
    {
        if (context.Attribute.NamedArguments.Any(argument => argument.Value.Kind == TypedConstantKind.Error))
        {
            context.Findings.NoteCompilerError();
        }

        EquatableArray<FileName> files = new(ReadNames(context));
        FileFormat format = FileFormatReader.Read(context);
        string? left = ReadEnumName(context, "Left", taken: null);
        string? right = ReadEnumName(context, "Right", taken: left);
        if (left is null || right is null)
        {
            return null;
        }

        SideTypes sides =
            new(Qualified(left), Qualified(right), "public") { LeftNoun = SideNouns.Of(left), RightNoun = SideNouns.Of(right) };
        return (sides, new FileSource(left, right, files, format));

        string Qualified(string name) => $"{CSharpText.Type(context.Type)}.{CSharpText.TypeIdentifier(name)}";
    }

    /// <summary>For a class that names no file, warns of each property that is about files.</summary>
    public static void ReportIdleProperties(ReadContext context)
    {
        IEnumerable<string> given = context.Attribute.NamedArguments.Select(argument => argument.Key);
        foreach (string property in given.Except(PropertiesOfEveryForm))
        {
            context.Findings.Report(Rules.NoEffect, context.Attribute.Location(property),
                $"{property} has no effect, because '{context.Type.Name}' reads no file. Set File, or remove {property}.");
        }
    }

    private static List<FileName> ReadNames(ReadContext context)
    {
        AttributeData attribute = context.Attribute;
        List<string> given = [.. FileName.Properties.Where(property => attribute.Property(property) is not null)];
        int leftFiles = given.Count(property => property is FileName.Pairs or FileName.LeftValues or FileName.LeftRanks);
        int rightFiles = given.Count(property => property is FileName.Pairs or FileName.RightValues or FileName.RightRanks);
        if (Math.Max(leftFiles, rightFiles) != 1)
        {
            context.Findings.Report(Rules.BadSides, attribute.Location(given[^1]),
                $"'{context.Type.Name}' sets {string.Join(" and ", given)}. "
                    + "Set either File, for a pair list, or one file for each side that has preferences: LeftFile or LeftRanks, "
                    + "and RightFile or RightRanks.");
        }

        return [.. given.Select(property =>
        {
            string path = (attribute.Value(property) as string ?? "").Replace('\\', '/');
            bool isRelative = path.StartsWith("./", StringComparison.Ordinal) || path.StartsWith("../", StringComparison.Ordinal);
            return new FileName(property, path, isRelative ? attribute.ApplicationSyntaxReference!.SyntaxTree.FilePath : null);
        })];
    }

    private static string? ReadEnumName(ReadContext context, string property, string? taken)
    {
        string name = context.Attribute.Value(property) is string text ? text.TrimStart('@') : property;
        string? problem = !CSharpText.IsIdentifier(name) || name.Length > LongestEnumName ? "is not a valid name for an enum"
            : name == taken ? "is the name of the left side's enum too"
            : GeneratedNames.Embedded.Contains(name) ? "is the name of another generated member"
            : null;
        if (problem is not null)
        {
            context.Findings.Report(
                Rules.CannotExtend, context.Attribute.Location(property),
                $"{UserText.Quote(name)} {problem}. Choose another name.");
        }

        return problem is null ? name : null;
    }
}
