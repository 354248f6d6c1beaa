SetPackageInfo(rec(
  PackageName := "schurcert",
  Subtitle := "Schur indices of characters, with certificates",
  Version := "0.1.0",
  Date := "2026-12-21",
  License := "MIT",
  Status := "other",
  # GAP complains on loading unless these are addresses. The package has none, since it comes with the command.
  PackageWWWHome := "https://schurcert.invalid",
  ArchiveURL := ~.PackageWWWHome,
  README_URL := ~.PackageWWWHome,
  PackageInfoURL := ~.PackageWWWHome,
  ArchiveFormats := ".tar.gz",
  AbstractHTML := "Runs the schurcert command on a character of a group or a table.",
  PackageDoc := [],
  Dependencies := rec(
    GAP := ">= 4.11",
    NeededOtherPackages := [],
    SuggestedOtherPackages := [],
    ExternalConditions := ["the schurcert command, which needs Node.js"]),
  AvailabilityTest := ReturnTrue,
  BannerString := "Loading schurcert: SchurIndices(chi), SchurCertificate(chi, file)\n"
));
