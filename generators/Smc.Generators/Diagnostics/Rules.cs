namespace Smc.Generators.Diagnostics;

/// <summary>Every diagnostic. A message is written where its cause is found, because the agents' names are there.</summary>
internal static class Rules
{
    private const string Category = "Smc";
    private const string Message = "{0}";
    private const DiagnosticSeverity Error = DiagnosticSeverity.Error;
    private const DiagnosticSeverity Warning = DiagnosticSeverity.Warning;

    public static readonly DiagnosticDescriptor NotPartial = new(
        FixContract.NotPartial, "The class or a containing type is not partial",
        Message, Category, Error, true, helpLinkUri: Help("001"));

    public static readonly DiagnosticDescriptor BadSides = new(
        "SMC002", "A side is missing, empty or declared twice, or forms are mixed",
        Message, Category, Error, true, helpLinkUri: Help("002"));

    public static readonly DiagnosticDescriptor WrongLength = new(
        FixContract.WrongLength, "Valuations has the wrong length",
        Message, Category, Error, true, helpLinkUri: Help("003"));

    public static readonly DiagnosticDescriptor BadValue = new(
        "SMC004", "A value is negative, not finite or not a number",
        Message, Category, Error, true, helpLinkUri: Help("004"));

    public static readonly DiagnosticDescriptor RepeatedPair = new(
        FixContract.RepeatedPair, "A pair is valued twice", Message, Category, Error, true, helpLinkUri: Help("005"));

    public static readonly DiagnosticDescriptor BadPartner = new(
        "SMC006", "The partner is not an agent of the other side", Message, Category, Error, true, helpLinkUri: Help("006"));

    public static readonly DiagnosticDescriptor BadEnum = new(
        "SMC007", "A side's enum has aliases or flags", Message, Category, Error, true, helpLinkUri: Help("007"));

    public static readonly DiagnosticDescriptor BadCapacity = new(
        "SMC008", "A capacity is not valid", Message, Category, Error, true, helpLinkUri: Help("008"));

    public static readonly DiagnosticDescriptor BadValuationMethod = new(
        FixContract.BadValuationMethod, "A valuation method is missing or has the wrong signature",
        Message, Category, Error, true, helpLinkUri: Help("009"));

    public static readonly DiagnosticDescriptor FileNotFound = new(
        "SMC010", "The file is not among the AdditionalFiles, or several match",
        Message, Category, Error, true, helpLinkUri: Help("010"));

    public static readonly DiagnosticDescriptor MalformedFile = new(
        "SMC011", "The file is malformed", Message, Category, Error, true, helpLinkUri: Help("011"));

    public static readonly DiagnosticDescriptor Unexpected = new(
        "SMC012", "The valuations contradict Expect", Message, Category, Error, true, helpLinkUri: Help("012"));

    public static readonly DiagnosticDescriptor CannotExtend = new(
        "SMC013", "The generator cannot extend the declaration", Message, Category, Error, true, helpLinkUri: Help("013"));

    public static readonly DiagnosticDescriptor TooLarge = new(
        "SMC014", "The instance is too large to embed", Message, Category, Error, true, helpLinkUri: Help("014"));

    public static readonly DiagnosticDescriptor InfeasiblePlan = new(
        "SMC015", "The Assigned plan exceeds a capacity or breaks a term",
        Message, Category, Error, true, helpLinkUri: Help("015"));

    public static readonly DiagnosticDescriptor BadRanking = new(
        "SMC016", "A ranking is not valid", Message, Category, Error, true, helpLinkUri: Help("016"));

    public static readonly DiagnosticDescriptor BadTerms = new(
        "SMC017", "A pin, a minimum or a group is not valid, or they contradict",
        Message, Category, Error, true, helpLinkUri: Help("017"));

    public static readonly DiagnosticDescriptor Unseen = new(
        "SMC018", "The declaration uses what another generator writes",
        Message, Category, Error, true, helpLinkUri: Help("018"), customTags: WellKnownDiagnosticTags.CompilationEnd);

    public static readonly DiagnosticDescriptor IsolatedAgent = new(
        "SMC101", "An agent can never be matched", Message, Category, Warning, true, helpLinkUri: Help("101"));

    public static readonly DiagnosticDescriptor BlockedPlan = new(
        "SMC102", "The Assigned plan has a blocking pair", Message, Category, Warning, true, helpLinkUri: Help("102"));

    public static readonly DiagnosticDescriptor DoomedCall = new(
        "SMC103", "A setting is out of range, or the method does not apply",
        Message, Category, Warning, true, helpLinkUri: Help("103"));

    public static readonly DiagnosticDescriptor NoEffect = new(
        "SMC104", "An Smc attribute has no effect where it stands",
        Message, Category, Warning, true, helpLinkUri: Help("104"));

    public static readonly DiagnosticDescriptor FileRemark = new(
        "SMC105", "Something in the file deserves a look",
        Message, Category, DiagnosticSeverity.Info, true, helpLinkUri: Help("105"));

    public static readonly DiagnosticDescriptor IntegerDivision = new(
        FixContract.IntegerDivision, "A fraction is an integer division",
        Message, Category, Warning, true, helpLinkUri: Help("106"));

    public static readonly DiagnosticDescriptor ShortPlan = new(
        "SMC107", "The Assigned plan falls short of a minimum", Message, Category, Warning, true, helpLinkUri: Help("107"));

    public static readonly DiagnosticDescriptor NoQuestion = new(
        FixContract.NoQuestion, "The call does not say whether agents may share time",
        Message, Category, DiagnosticSeverity.Info, true, helpLinkUri: Help("108"));

    public static readonly DiagnosticDescriptor SkippedByBinder = new(
        "SMC120",
        "The configuration binding generator skips a setting",
        Message,
        Category,
        Warning,
        isEnabledByDefault: true,
        helpLinkUri: Help("120"));

    private static string? Help(string number) => HelpLinks.To("SMC" + number, HelpLinks.DocsUrl);
}
