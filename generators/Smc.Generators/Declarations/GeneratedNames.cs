namespace Smc.Generators.Declarations;

/// <summary>The names that the generator adds to a class.</summary>
internal static class GeneratedNames
{
    public const string Instance = nameof(Instance);
    public const string LeftValuations = nameof(LeftValuations);
    public const string RightValuations = nameof(RightValuations);
    public const string Models = nameof(Models);
    public const string Assigned = nameof(Assigned);
    public const string ToInstance = nameof(ToInstance);
    public const string Solve = nameof(Solve);
    public const string SolveAsync = nameof(SolveAsync);

    /// <summary>The private nested class that holds the stored data.</summary>
    public const string Data = "SmcData";

    /// <summary>The private constant that says why a declaration with errors has no instance.</summary>
    public const string Fault = "SmcFault";

    /// <summary>How the name of every generated file ends.</summary>
    public const string FileSuffix = ".smc.g.cs";

    /// <summary>The members of every instance that is known at build time.</summary>
    public static readonly string[] Embedded = [Instance, LeftValuations, RightValuations, Models, Solve, SolveAsync, Data];

    public static string[] Of(InstanceSource source) => source switch
    {
        EnumSource { Plan: not null } => [.. Embedded, Assigned],
        EnumSource => Embedded,
        FileSource files => [.. Embedded, files.LeftEnum, files.RightEnum],
        _ => [ToInstance, Solve, SolveAsync],
    };
}
