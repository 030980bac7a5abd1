namespace Smc.Tool.Output;

/// <summary>How a result is written.</summary>
internal enum Format
{
    Table,
    Json,
    Csv,
    Xlsx,
}
