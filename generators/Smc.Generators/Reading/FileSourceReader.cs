using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;

namespace Smc.Generators.Reading;

/// <summary>Reads the properties of <c>[SmcInstance]</c> that name CSV files and say how to read them.</summary>
internal static class FileSourceReader
{
    private const int LongestEnumName = 200;

    private static readonly string[] FileProperties = [FileName.Pairs, FileName.LeftValues, FileName.RightValues, FileName.Capacities];

    public static bool Applies(AttributeData attribute) => FileProperties.Any(property => attribute.Property(property) is not null);

    public static (SideTypes, InstanceSource)? Read(ReadContext context)
    {
        if (context.Attribute.NamedArguments.Any(argument => argument.Value.Kind == TypedConstantKind.Error))
        {
            context.Findings.NoteCompilerError();
        }

        EquatableArray<FileName> files = new(ReadNames(context));
        FileFormat format = ReadFormat(context);
        string? left = ReadEnumName(context, "Left", taken: null);
        string? right = ReadEnumName(context, "Right", taken: left);
        return left is null || right is null
            ? null
            : (new SideTypes(Qualified(left), Qualified(right), "public"), new FileSource(left, right, files, format));

        string Qualified(string name) => $"{CSharpText.Type(context.Type)}.{CSharpText.TypeIdentifier(name)}";
    }

    /// <summary>For a class that names no file, warns of each property that is about files.</summary>
    public static void ReportIdleProperties(ReadContext context)
    {
        foreach (string property in context.Attribute.NamedArguments.Select(argument => argument.Key).Where(key => key != "Expect"))
        {
            context.Findings.Report(Rules.NoEffect, context.Attribute.Location(property),
                $"{property} has no effect, because '{context.Type.Name}' reads no file. Set File, or remove {property}.");
        }
    }

    private static List<FileName> ReadNames(ReadContext context)
    {
        AttributeData attribute = context.Attribute;
        List<string> given = [.. FileProperties.Where(property => attribute.Property(property) is not null)];
        if (given.FindAll(property => property != FileName.Capacities) is not ([FileName.Pairs] or [FileName.LeftValues, FileName.RightValues]))
        {
            context.Findings.Report(Rules.BadSides, attribute.Location(given[^1]),
                $"'{context.Type.Name}' sets {string.Join(" and ", given)}. "
                    + "Set either File, for a pair list, or LeftFile and RightFile, for two matrices.");
        }

        return [.. given.Select(property =>
        {
            string path = (Value(attribute, property) as string ?? "").Replace('\\', '/');
            bool isRelative = path.StartsWith("./", StringComparison.Ordinal) || path.StartsWith("../", StringComparison.Ordinal);
            return new FileName(property, path, isRelative ? attribute.ApplicationSyntaxReference!.SyntaxTree.FilePath : null);
        })];
    }

    private static string? ReadEnumName(ReadContext context, string property, string? taken)
    {
        string name = Value(context.Attribute, property) is string text ? text.TrimStart('@') : property;
        string? problem = !CSharpText.IsIdentifier(name) || name.Length > LongestEnumName ? "is not a valid name for an enum"
            : name == taken ? "is the name of the left side's enum too"
            : GeneratedNames.Embedded.Contains(name) ? "is the name of another generated member"
            : null;
        if (problem is not null)
        {
            context.Findings.Report(
                Rules.CannotExtend, context.Attribute.Location(property), $"{Core.UserText.Quote(name)} {problem}. Choose another name.");
        }

        return problem is null ? name : null;
    }

    private static FileFormat ReadFormat(ReadContext context)
    {
        InputOptions options = new();
        Set<char>(nameof(options.Delimiter), value => options with { Delimiter = value });
        Set<char>(nameof(options.DecimalSeparator), value => options with { DecimalSeparator = value });
        Set<bool>(nameof(options.HasHeader), value => options with { HasHeader = value });
        Set<string[]>(nameof(options.Columns), value => options with { Columns = value });
        Set<int>(nameof(options.LeftFileRows), value => options with { LeftFileRows = Side(value) });
        Set<int>(nameof(options.RightFileRows), value => options with { RightFileRows = Side(value) });
        Set<int>(nameof(options.CapacitySide), value => options with { CapacitySide = Side(value) });
        Set<bool>(nameof(options.IgnoreCase), value => options with { IgnoreCase = value });
        Set<bool>(nameof(options.AllowUnmatchedNames), value => options with { AllowUnmatchedNames = value });
        return new FileFormat(options with { Columns = null }, options.Columns is { } columns ? new(columns) : null);

        void Set<T>(string property, Func<T, InputOptions> apply)
        {
            try
            {
                options = Value(context.Attribute, property) is T value ? apply(value) : options;
            }
            catch (ArgumentException exception)
            {
                // The framework appends the parameter's name, in the user's language, after the sentence.
                string reason = exception.Message[..(exception.Message.IndexOf('.') + 1)];
                context.Findings.Report(
                    Rules.MalformedFile, context.Attribute.Location(property), $"The files cannot be read with this {property}. {reason}");
            }
        }

        static MarketSide Side(int value) =>
            (MarketSide)value is var side and (MarketSide.Left or MarketSide.Right) ? side : throw new ArgumentException("A side is Left or Right.");
    }

    private static object? Value(AttributeData attribute, string property) => attribute.Property(property) switch
    {
        null or { IsNull: true } or { Kind: TypedConstantKind.Error } => null,
        { Kind: TypedConstantKind.Array } array =>
            array.Values.Select(item => item.Kind == TypedConstantKind.Primitive ? item.Value as string : null).ToArray(),
        { } constant => constant.Value,
    };
}
