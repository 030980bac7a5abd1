using Smc.Core;

namespace Smc.Generators.Declarations;

/// <summary>An instance in CSV files.</summary>
/// <param name="LeftEnum">The name of the enum to generate for the left agents.</param>
/// <param name="RightEnum">The name of the enum to generate for the right agents.</param>
/// <param name="Files">A pair list or two matrices, then any capacities.</param>
/// <param name="Format">How to read them.</param>
internal sealed record FileSource(string LeftEnum, string RightEnum, EquatableArray<FileName> Files, FileFormat Format) : InstanceSource;

/// <summary>A file as a property of the attribute names it.</summary>
/// <param name="Property">One of the constants here.</param>
/// <param name="Path">What the user wrote.</param>
/// <param name="DeclaredIn">The source file, if the path starts from its folder.</param>
internal sealed record FileName(string Property, string Path, string? DeclaredIn)
{
    public const string Pairs = "File";
    public const string LeftValues = "LeftFile";
    public const string RightValues = "RightFile";
    public const string Capacities = "CapacityFile";
}

/// <summary>The <see cref="InputOptions"/> that the attribute sets, in a form that compares by value.</summary>
internal sealed record FileFormat(InputOptions Scalars, EquatableArray<string>? Columns)
{
    // The compiler decodes the files, so the attribute offers no encoding.
    public InputOptions ToOptions() => Scalars with
    {
        Columns = Columns,
        MostPairs = Limits.EmbeddedPairs,
        NameOption = option => option == InputOption.Encoding ? null : $"[SmcInstance({option} = …)]",
    };
}
