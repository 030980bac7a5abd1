// Without this, an assembly that is CLS-compliant itself is warned wherever its public members mention a type of Smc.
[assembly: CLSCompliant(true)]
