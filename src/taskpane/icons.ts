// Deep paths, because the package's index holds thousands of icons and slows the build.
export { AddRegular } from "@fluentui/react-icons/svg/add";
export { ArrowDownloadRegular } from "@fluentui/react-icons/svg/arrow-download";
export { ArrowLeftRegular } from "@fluentui/react-icons/svg/arrow-left";
export { CheckmarkCircleFilled } from "@fluentui/react-icons/svg/checkmark-circle";
export { ChevronLeftRegular } from "@fluentui/react-icons/svg/chevron-left";
export { ChevronRightRegular } from "@fluentui/react-icons/svg/chevron-right";
export { CircleRegular } from "@fluentui/react-icons/svg/circle";
export { CopyRegular } from "@fluentui/react-icons/svg/copy";
export { DismissRegular } from "@fluentui/react-icons/svg/dismiss";
export { ErrorCircleFilled } from "@fluentui/react-icons/svg/error-circle";
export { FolderOpenRegular } from "@fluentui/react-icons/svg/folder-open";
export { InfoRegular } from "@fluentui/react-icons/svg/info";
export { PlayFilled } from "@fluentui/react-icons/svg/play";
export { StopFilled } from "@fluentui/react-icons/svg/stop";
export { WarningFilled } from "@fluentui/react-icons/svg/warning";
export { PinFilled, PinRegular } from "@fluentui/react-icons/svg/pin";
