SetPackageInfo(rec(
  PackageName := "schurcert",
  Subtitle := "Schur indices of characters, with certificates",
  Version := "0.1.0",
  License := "MIT",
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
